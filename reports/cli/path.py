"""``tepc path``."""

from pathlib import Path
from typing import Annotated

import typer

from tepc.reports.cli.options import AsJson
from tepc.reports.cli.terminal import say, show_json, show_table, show_warnings

_ROWS = (
    ("Distance", "{distance_km:.2f} km"),
    ("Mode", "{mode}"),
    ("Surface refractivity", "{surface_refractivity:.1f}"),
    ("Effective earth radius", "{effective_radius_km:.0f} km"),
    ("Angular distance", "{angular_distance_mrad:.2f} mrad"),
    ("Free space loss", "{free_space_loss_db:.1f} dB"),
    ("Absorption", "{absorption_db:.1f} dB"),
    ("Reference loss", "{reference_loss_db:.1f} dB"),
    ("Median basic loss", "{median_loss_db:.1f} dB"),
    ("Its method", "{median_method}"),
    (
        "By TN 101, ± one standard error",
        "{tn101_median_loss_db:.1f} ± {tn101_standard_error_db:.1f} dB",
    ),
    (
        "By P.452, ± one standard error",
        "{p452_median_loss_db:.1f} ± {p452_standard_error_db:.1f} dB",
    ),
)


def path(
    profile: Annotated[Path, typer.Argument(metavar="PROFILE", help="A terrain profile.")],
    frequency: Annotated[str, typer.Option(metavar="Q", help='Such as "1370 MHz".')],
    tx_height: Annotated[str, typer.Option(metavar="Q", help='Above the ground, such as "30 m".')],
    rx_height: Annotated[str, typer.Option(metavar="Q", help="Above the ground.")],
    ns: Annotated[str | None, typer.Option(metavar="N", help="Surface refractivity.")] = None,
    climate: Annotated[
        str | None, typer.Option(metavar="NAME", help="Such as maritime-temperate-overland.")
    ] = None,
    starts_at: Annotated[
        str | None, typer.Option(metavar="tx|rx", help="The end that is at distance 0.")
    ] = None,
    median: Annotated[
        str | None,
        typer.Option(metavar="tn101|p452", help="The median's method; by default tn101."),
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Predict the basic transmission loss over a terrain profile."""
    from tepc.reports.path.summary import summarise_profile

    typed = {"frequency": frequency, "tx_height": tx_height, "rx_height": rx_height}
    optional = {"ns": ns, "climate": climate, "starts_at": starts_at, "median": median}
    summary, warnings = summarise_profile(profile, typed | optional)
    show_warnings(warnings)
    if as_json:
        show_json(summary)
        return
    first, *rows = ((label, form.format_map(summary)) for label, form in _ROWS)
    for per_cent, loss_db in summary["loss_not_exceeded_db"].items():
        rows.append((f"Not exceeded for {per_cent}% of hours", f"{loss_db:.1f} dB"))
    show_table(first, rows)
    say()
    for notice in summary["notices"]:
        say(f"Note: {notice['text']}")
