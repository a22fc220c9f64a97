"""Turn galleys and plots into proofs."""

from collections.abc import Iterable

from tepc.reports.typeset.parts import Galley, Job, Proof


def print_job(job: Job) -> Proof:
    """Return the proof of one job. It depends on nothing but the job."""
    if isinstance(job, Galley):
        from tepc.reports.typeset.pages import typeset

        return typeset(job)
    from tepc.reports.typeset.figures import draw

    return draw(job)


class Press:
    """Prints each distinct job once."""

    def __init__(self) -> None:
        self._proofs: dict[Job, Proof] = {}

    def run(self, jobs: Iterable[Job]) -> dict[Job, Proof]:
        """Return the proof of every job."""
        wanted = list(jobs)
        for job in wanted:
            if job not in self._proofs:
                self._proofs[job] = print_job(job)
        return {job: self._proofs[job] for job in wanted}
