"""The path a – b – c, with weights 2.5 and 1, in each graph format."""

import io

import openpyxl

SAMPLES = {
    "edges.json": '{"nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}],'
    ' "edges": [{"source": "a", "target": "b", "Cost": 2.5}, {"source": "b", "target": "c"}]}',
    "links.json": '{"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}],'
    ' "links": [{"source": 0, "target": 1, "value": 2.5}, {"source": 1, "target": 2}]}',
    "parents.json": '[{"id": "a"}, {"id": "b", "parent": "a", "length": 2.5},'
    ' {"id": "c", "parent": "b"}]',
    "g.graphml": '<?xml version="1.0"?><graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
    '<key id="w" for="edge" attr.name="weight" attr.type="double"><default>1</default></key>'
    '<graph edgedefault="directed"><node id="a"/><node id="b"/><node id="c"/>'
    '<edge source="a" target="b"><data key="w">2.5</data></edge><edge source="b" target="c"/>'
    "</graph></graphml>",
    "g.gml": 'graph [\n node [ id 0 label "a" ] node [ id 1 label "b" ] node [ id 2 label "c" ]\n'
    " edge [ source 0 target 1 weight 2.5 ] edge [ source 0 target 1 weight 9 ]\n"
    " edge [ source 1 target 2 ]\n]",
    "g.dot": '/* a path */ digraph {\n "a":n -> b [weight=2.5];\n'
    " subgraph s { edge [weight=1]; b -> { c } }\n}",
    "t.nwk": "[&R] (('c':1[note])b\n:2.5)a;",
    "g.col": "c a path\np edge 3 2\ne 1 2 2.5\ne 2 3\n",
    "t.csv": "from,to,weight\na,b,2.5\nb,c,1\n",
}
SET_COVER = " 3 3\n 2 3 4\n 1\n 1\n 2\n 1 2\n 2\n 2 3\n"
FACILITY_LOCATION = " 2 2\n capacity 5.\n capacity 1.\n 9\n 1. 7.\n 9\n 2. 1.5\n"


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(stream := io.BytesIO())
    return stream.getvalue()
