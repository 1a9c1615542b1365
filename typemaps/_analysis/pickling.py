"""Pickling for results that hold formulas: a map keeps those of its surfaces, to fit STEP faces when it is saved."""

import io
import pickle
from typing import Any

from .._families import FAMILIES, family_named


class HoldsFormulas:
    """Its state is pickled by cloudpickle, which can store closures. Plain `pickle` then serves for the whole."""

    def __getstate__(self) -> bytes:
        import cloudpickle

        class Pickler(cloudpickle.Pickler):
            def reducer_override(self, obj: Any) -> Any:
                # Families are compared by identity, so ours travel by name.
                if any(obj is family for family in FAMILIES.values()):
                    return family_named, (obj.name,)
                return super().reducer_override(obj)

        stream = io.BytesIO()
        Pickler(stream).dump(vars(self))
        return stream.getvalue()

    def __setstate__(self, state: bytes) -> None:
        vars(self).update(pickle.loads(state))
