"""What is installed in LibreOffice, generated from the registry: an .oxt and a Basic module.

Calc looks for a formula's functions in the profile's Basic library "Standard", not in an
extension's own, so the wrappers are a file beside the extension.
"""

import zlib
from importlib.resources import files
from xml.sax.saxutils import escape

from addin import FUNCTIONS, __version__
from addin.files import zipped
from addin.registry import Function

IDENTIFIER = "org.zahlentafel.calc"
MODULE = "Zahlentafel"
#: The file in the profile that tells the component which Python to start.
SETTINGS = "zahlentafel.json"
#: How our Basic module starts.
MARK = '\' Written by "zahlentafel install calc"'

_DESCRIPTION = """<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006">
  <identifier value="{identifier}"/>
  <version value="{version}"/>
  <display-name><name lang="en">Zahlentafel</name></display-name>
</description>
"""

_MANIFEST = """<?xml version="1.0" encoding="UTF-8"?>
<manifest:manifest xmlns:manifest="http://openoffice.org/2001/manifest">
  <manifest:file-entry manifest:full-path="component.py"
    manifest:media-type="application/vnd.sun.star.uno-component;type=Python"/>
</manifest:manifest>
"""


def version() -> str:
    """Return the extension's version, whose last part is a checksum of its code."""
    return f"{__version__}.{zlib.crc32(b''.join(_code().values()))}"


def extension_bytes() -> bytes:
    """Return the .oxt file."""
    described = {
        "description.xml": _DESCRIPTION.format(identifier=IDENTIFIER, version=version()).encode(),
        "META-INF/manifest.xml": _MANIFEST.encode(),
    }
    return zipped({**described, **_code()})


def basic_source() -> str:
    """Return a Basic module with a function for every worksheet function."""
    shared = files("addin.calc").joinpath("calls.bas").read_text(encoding="ascii")
    return "\n".join([shared, *map(_wrapper, FUNCTIONS.values())])


def module_bytes() -> bytes:
    """Return the Basic module as the .xba file of a library."""
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        '<script:module xmlns:script="http://openoffice.org/2000/script" '
        f'script:name="{MODULE}" script:language="StarBasic">{escape(basic_source())}'
        "</script:module>"
    ).encode()


def _code() -> dict[str, bytes]:
    own = files("addin.calc")
    return {
        "component.py": own.joinpath("component.py").read_bytes(),
        "outside.py": own.joinpath("outside.py").read_bytes(),
        "pythonpath/zahlentafel_client.py": own.joinpath("client.py").read_bytes(),
    }


def _wrapper(function: Function) -> str:
    # Basic would drop an argument too many unnoticed, so there is room for one.
    names = [f"p{place}" for place in range(len(function.parameters) + 1)]
    declared = ", ".join(f"Optional {name}" for name in names)
    return (
        f"Function {function.name}({declared})\n"
        f'    {function.name} = ZahlentafelCall("{function.name}", Array({", ".join(names)}))\n'
        "End Function\n"
    )
