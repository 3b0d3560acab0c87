"""The baseline: a Streamlit button that reruns the script and redraws a pyvis iframe."""

import random
import re

import streamlit as st
from pyvis.network import Network

nodes = int(st.query_params["nodes"])
step = st.session_state["step"] = st.session_state.get("step", 0) + st.button("Next")
rng = random.Random(1)
network = Network(cdn_resources="in_line")
network.toggle_physics(False)
for node in range(nodes):
    colour = "orange" if node <= step else "lightblue"
    network.add_node(
        node, label=f"n{node}", color=colour, x=rng.random() * 3000, y=rng.random() * 1500
    )
    if node:
        network.add_edge(rng.randrange(node), node, label=str(rng.randint(0, 30)))
offline = re.sub(
    r'<(link|script)\s+(href|src)="https:[^>]*>(</script>)?', "", network.generate_html()
)
report = f"""<script>network.once("afterDrawing", () => requestAnimationFrame(
  () => top.postMessage({{painted: {step}}}, "*"))); network.redraw();</script>"""
st.iframe(offline + report, height=620)
