"""Cross-sections: the catalogue's shapes, and those that the model describes."""

from checker.plugin import Topic

TOPIC = Topic("section", reads=("sections",))
