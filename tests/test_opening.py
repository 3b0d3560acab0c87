from cover.backend.opening import opened
from cover.formats.recognition import File


def test_files_of_one_stem_opened_together_get_different_names():
    files = [
        File("net.txt", b"a b 1\n"),
        File("net.csv", b"from,to\nx,y\n"),
        File("other.txt", b"a b 2\n"),
        File("net.txt", b"a b 3\n"),
    ]
    values = {"files": files, "header": "", "encoding": "", "format": ""}
    titles = [graph.instance.title for graph in opened("eds", values).outcome[0].graphs]
    assert titles == ["net", "net (2)", "other", "net (3)"]
