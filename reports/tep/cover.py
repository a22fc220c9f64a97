"""The handbook's wording of the cover."""

from tepc.reports.evaluate.page_setup import CoverDefaults

COVER = CoverDefaults(
    title="TECHNICAL EVALUATION PROGRAM",
    link_word="DCS Link",
    references=("RCS: DCA (AR) A070-1",),
)
