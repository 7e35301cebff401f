"""Geometry for making parts: sprockets, and where they stand in a drive. Only `dxf` loads ezdxf."""

import logging

# On a full disk or in a read-only home, ezdxf would print warnings about its font cache, which we can spare.
logging.getLogger("ezdxf").addHandler(logging.NullHandler())
