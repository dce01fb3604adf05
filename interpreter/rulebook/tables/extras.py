"""This module imports the libraries that only an extra installs, and explains a failure to do so."""

from importlib import import_module

from rulebook.errors import RulebookError

_EXTRAS = {
    "pyarrow": "parquet",
    "pandas": "pandas",
    "polars": "polars",
    "fastapi": "serve",
    "uvicorn": "serve",
    "pygls": "lsp",
}


def require(module: str, purpose: str) -> None:
    """Import a module of an optional library, or say whether the library is absent or broken.

    `purpose` is the subject of the message, as in "Writing Parquet".
    """
    library = module.partition(".")[0]
    try:
        import_module(library)
        import_module(module)
    except Exception as error:  # A library that was built for other versions of its own dependencies fails in any way.
        if isinstance(error, ModuleNotFoundError) and error.name == library:
            extra = _EXTRAS[library]
            advice = f"Install the extra '{extra}': in a checkout, pip install \".[{extra}]\"."
            raise RulebookError("bad_input", f"{purpose} needs {library}. {advice}") from None
        cause = " ".join(f"{type(error).__name__}: {error}".split()).rstrip(".")
        message = f"{purpose} needs {library}, which is installed but fails to import ({cause})."
        raise RulebookError("bad_input", f"{message} Repair or reinstall it.") from error
