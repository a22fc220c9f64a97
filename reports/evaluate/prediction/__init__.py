"""What the link should achieve."""

from collections.abc import Iterator, Mapping

from tepc.calc.loading import snr_from_npr_db
from tepc.calc.noise_units import pwc0_from_snr
from tepc.reports.procedures.specifications import Specifications
from tepc.reports.read.sources import Sources
from tepc.reports.record.record import Prediction
from tepc.reports.record.results import Measurand, Result, make_result
from tepc.reports.record.value import derive, entered
from tepc.reports.validate.link import Link


def predict(link: Link, specified: Mapping[str, Specifications], sources: Sources) -> Prediction:
    """Return the prediction for reception at each station."""
    results = (result for key in specified for result in _entered(link, specified[key], key))
    return Prediction(link.path.mode, tuple(results))


def _entered(link: Link, specified: Specifications, key: str) -> Iterator[Result]:
    given, baseband = link.prediction.entered, link.baseband
    snr = derive(
        snr_from_npr_db,
        "dB",
        npr_db=given.npr,
        bwr_db=baseband.bwr_db,
        loading_dbm0=baseband.loading_dbm0,
    )
    radio = derive(pwc0_from_snr, "pWC0", snr)
    multiplex = entered(given.multiplex_noise, "pWC0").otherwise(
        specified.multiplex("loaded_noise")
    )
    for name, unit, value in (
        ("distance", "km", entered(link.path.length, "km")),
        ("rsl", "dBm", entered(given.rsl, "dBm")),
        ("npr", "dB", entered(given.npr, "dB")),
        ("radio_noise", "pWC0", radio),
        ("multiplex_noise", "pWC0", multiplex),
        ("total_noise", "pWC0", derive(lambda a, b: a + b, "pWC0", radio, multiplex)),
    ):
        yield make_result(key, "predicted", Measurand(name, name, unit), value)
