"""Text or sound in, a reading out.

The names below are the stable interface. The submodules are internal.
"""

from nlp.reading import Context, Reading, Status
from nlp.text.reader import read_text

__all__ = ["Context", "Reading", "Status", "read_text"]
