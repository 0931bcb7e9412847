"""Workbooks in the form in which Excel saves calls of an add-in."""

import io
import re

from openpyxl import load_workbook
from openpyxl.packaging.relationship import Relationship
from openpyxl.workbook.external_link.external import ExternalBook, ExternalLink

from addin import FUNCTIONS
from addin.files import unzipped, zipped

ADD_IN = r"file:///C:\Users\J%C3%BCrgen\AppData\Roaming\Microsoft\Excel\XLSTART\zahlentafel.xlam"


def with_links(workbook, *targets):
    """Return the parts of a workbook in which [1], [2] and so on stand for the targets."""
    for target in targets:
        link = ExternalLink(ExternalBook(id="rId1"))
        link.file_link = Relationship(type="externalLinkPath", Target=target, TargetMode="External")
        workbook._external_links.append(link)
    content = io.BytesIO()
    workbook.save(content)
    return unzipped(content.getvalue())


def prefixed(template):
    """Return a template with a link to the add-in, before and after its calls get the prefix."""
    parts = with_links(load_workbook(io.BytesIO(template)), ADD_IN)
    call = re.compile(rf"\b({'|'.join(FUNCTIONS)})\(".encode())
    return zipped(parts), zipped({n: call.sub(rb"[1]!\1(", part) for n, part in parts.items()})
