import random
from itertools import groupby, pairwise

import numpy as np
import pytest

from tepc.reports.read.logs.spells import SpellTimer


@pytest.mark.parametrize("seed", range(40))
def test_spells_agree_with_a_plain_count_however_the_log_is_cut(seed):
    draw = random.Random(seed)
    usual = draw.choice([1, 60, 300])
    steps = [draw.choice([usual] * 8 + [2 * usual, 5000]) for _ in range(200)]
    times = np.cumsum([0, *steps]) * 1000
    flags = np.repeat([draw.random() < 0.4 for _ in range(67)], 3)
    stands_for = [step if step <= max(90, 1.5 * usual) else usual for step in steps] + [usual]
    groups = groupby(zip(flags, times, stands_for, strict=True), key=lambda row: row[0])
    spells = [list(rows) for is_out, rows in groups if is_out]

    timer = SpellTimer()
    for start, end in pairwise([0, *sorted(draw.choices(range(201), k=12)), 201]):
        timer.add(times[start:end], flags[start:end])
    found = timer.spells(0, usual)
    assert list(found.start_s) == [rows[0][1] / 1000 for rows in spells]
    assert list(found.length_s) == [sum(row[2] for row in rows) for rows in spells]
