"""Decides what the pages, dialogs and reports show, for both the app and a published site.

Start reading at pages.py, the controller. Then read answering.py, which finds the graph that the
browser asks about, and forms.py, which describes dialogs as data. practising.py makes the data for
the page Practice.

This package, cover.ui and cover.publishing use the following words.

The browser and Python:

- A *front end* shows what this package returns. There are two: the Streamlit *app* (cover.ui) and
  the static *site* (cover.publishing).
- The *workspace* is the browser's record of what a tab has open: the page, its graph, lesson or
  task, the algorithm and the step (assets/js/workspace). The browser owns it; Python only caches.
- A *view* is a JavaScript component of a page, such as the player or the editor. In a snapshot or
  an export, `view` is instead the part of the picture that is on screen.
- A *request* tells Python what is in the workspace.
- A *reply* tells the workspace what Python found for a request, such as the graph of an example.
- A *stamp* says which request a reply or a view's data belongs to. The browser ignores data whose
  stamp no longer matches the workspace, so a late reply does no harm.
- An *answer* is a whole message from Python to the browser. Its *head* is one line of JSON, and its
  *bulk* is any large data that follows the head. In the modules about tasks, an answer is instead
  what a student draws or types.
- A *delivery* hands new graphs to the workspace, for example from a file or from the generator.
- A *fault* is an error message for the visitor.

Graphs:

- A *document* is an instance in Cover's JSON format, and its *digest* is a short hash of that text.
- A *version* is the browser's name for one state of a graph. It is the digest if Python made the
  graph, and a random token after an edit in the browser.
- A link's *payload* is a compressed document in the address. The player's payload is its JSON data.
- A *lack* is a cycle where the problem needs a forest, or the absence of demands. Its *remedy* is a
  button that takes a spanning tree, or adds random demands.

Work:

- Work is *light* if it is so quick that it need not go to a worker process.
- The *identity* of some work is a value that changes whenever the outcome would change.
- A *first look* is the player's data for only one step. The player shows it while Python prepares
  the *whole* run.
- *Changes* are the weights and penalties that the visitor is trying out under What if.

What a page shows:

- A *widget* describes one thing on a page, as data. A *field* is a widget that the visitor fills
  in. A *part* is a widget, or one of the buttons and containers in forms.py.
- A *form* is a list of fields, with a function from their values to the parts to show.
- A *report* is a page that is described anew whenever one of its fields changes. Relaxations and
  Reductions are the two reports.
- An *exhibit* is what a lesson's page shows in place of a player, such as a picture or a table.
"""
