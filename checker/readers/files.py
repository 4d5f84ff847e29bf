"""Opens users' files within the limits, whatever their encoding."""

import codecs
import io
import stat
from pathlib import Path

from checker import limits
from checker.errors import Fault, InputError, Place

E2K, S2K = (".e2k", ".$et"), (".s2k", ".$2k")
"""The suffixes of ETABS's and SAP2000's text models."""
_ZIP = b"PK\x03\x04"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_MARKED = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def refusal(name: str, message: str, line: int | None = None) -> InputError:
    return InputError(Fault(message, Place(name, line)))


def unwritable(name: str, error: OSError) -> InputError:
    """Windows does not let a file be replaced while Excel, or a PDF viewer, has it open."""
    close = "close it if another program has it open, or " * isinstance(error, PermissionError)
    return refusal(name, f"cannot be written ({error.strerror}); {close}choose another -o")


def read_bytes(path: Path, name: str, most: int = limits.TABLE_BYTES) -> bytes:
    """A file's content. `name` is what messages call it."""
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            what = "a folder" if stat.S_ISDIR(status.st_mode) else "not an ordinary file"
            raise refusal(name, f"this is {what}; name a file")
        if status.st_size > most:
            raise refusal(name, f"the file is over {most // limits.MB:,} MB; split it")
        content = path.read_bytes()
    except FileNotFoundError:
        raise refusal(name, "there is no such file; check its name and folder") from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise refusal(name, f"the file cannot be read ({reason}); check its name") from None
    if not content:
        raise refusal(name, "the file is empty; fill it in, or name another")
    return content


def decode(content: bytes, name: str) -> str:
    """Text in UTF-8, UTF-16, UTF-32 or Windows-1252, with plain line ends."""
    text = as_utf8(content, name).decode()
    return text.replace("\r\n", "\n").replace("\r", "\n")


def as_utf8(content: bytes, name: str) -> bytes:
    """The same text in UTF-8, without a byte-order mark."""
    encodings = [encoding for mark, encoding in _MARKED if content.startswith(mark)][:1]
    if not encodings and 0 in content[:2]:
        encodings = ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    for encoding in encodings or (() if b"\0" in content else ("utf-8", "cp1252")):
        try:
            plain = encoding == "utf-8" and content.isascii()
            content = content if plain else _recoded(content, encoding)
        except UnicodeError:
            continue
        if b"\0" not in content:
            return content.removesuffix(b"\x1a")
    raise refusal(name, "this is not a text file; save it as UTF-8 text")


def _recoded(content: bytes, encoding: str) -> bytes:
    """Works piece by piece, since a long text can take four times its file's room."""
    start = len(codecs.BOM_UTF8) * content.startswith(codecs.BOM_UTF8)
    pieces = (content[at : at + limits.MB] for at in range(start, len(content), limits.MB))
    out = io.BytesIO()
    for text in codecs.iterdecode(pieces, encoding):
        out.write((text if out.tell() else text.lstrip("\ufeff")).encode())
        if out.tell() > limits.TABLE_BYTES:
            raise UnicodeError
    return out.getvalue()


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLD_OFFICE))


def is_parquet(content: bytes) -> bool:
    return content.startswith(b"PAR1") and not content[4:5].isalnum()


def decode_model(content: bytes, name: str) -> str:
    """An analysis program's text model, whose log and paths may hold any bytes.

    Each line is UTF-8 if it can be, and otherwise Windows-1252.
    """
    if 0 in content[:2] or content.startswith(tuple(mark for mark, _ in _MARKED)):
        return decode(content, name)
    lines = content.removeprefix(codecs.BOM_UTF8).replace(b"\0", b"").splitlines()
    return "\n".join(map(_line, lines)).removesuffix("\x1a")


def _line(line: bytes) -> str:
    try:
        return line.decode()
    except UnicodeDecodeError:
        return line.decode("cp1252", errors="backslashreplace")
