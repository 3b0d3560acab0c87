"""Where instances come from: paths and links, bundled examples, lessons and generators."""
