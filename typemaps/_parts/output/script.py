"""model.py: the script that rebuilds a model."""

import textwrap
from collections.abc import Mapping
from pathlib import Path
from typing import Any


def write_script(path: Path, family: str, lengths: Mapping[str, float], options: Mapping[str, Any]) -> None:
    """Every value is a number or one of our own words, so none needs escaping."""
    settings = {**lengths, **options}

    def constants(values: Mapping[str, Any]) -> list[str]:
        return [f"{name.upper()} = {value!r}".replace("'", '"') for name, value in values.items()]

    arguments = textwrap.wrap(", ".join(f"{name}={name.upper()}" for name in settings) + ",", 96)
    lines = [
        '"""Change the dimensions and run this again, in CQ-editor or with a Python that has typemaps."""',
        "",
        "import typemaps",
        "",
        f"# Lengths in {options['units']}, angles in degrees.",
        *constants(lengths),
        "",
        *constants(options),
        "",
        "mechanism = typemaps.cad(",
        f'    "{family}",',
        *(f"    {line}" for line in arguments),
        ")",
        "result = mechanism.assembly()",
        "",
        'if "show_object" in globals():',
        '    globals()["show_object"](result, name="mechanism")',
        'elif __name__ == "__main__":',
        '    mechanism.save(__file__.removesuffix(".py") + "_rebuilt")',
    ]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
