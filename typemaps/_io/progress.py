"""What a long job tells its `progress` callback."""

from collections.abc import Callable

Progress = Callable[[str], None]


class Step(str):
    """The step that begins, in words. It also knows the share of the job that is `done`, for a caller with a bar."""

    done: float

    def __new__(cls, text: str, done: float = 0.0) -> "Step":
        step = super().__new__(cls, text)
        step.done = done
        return step


def silent(_: str) -> None:
    """For a caller who follows no progress."""
