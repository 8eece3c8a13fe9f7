import pytest


@pytest.fixture
def save(tmp_path):
    """Write text, or a list of lines, to a file whose name has a space and an accent."""

    def write(content, encoding="utf-8", name="válvula 12.csv"):
        text = content if isinstance(content, str) else "\n".join(content) + "\n"
        path = tmp_path / name
        path.write_bytes(text.encode(encoding))
        return path

    return write
