"""Cross-sections: the catalogue's shapes, and those that the model describes."""

from checker.plugin import *

TOPIC = Topic("section", reads=("sections",))
