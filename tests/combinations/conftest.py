from tests.members.conftest import judge, model

__all__ = ["judge", "model"]
