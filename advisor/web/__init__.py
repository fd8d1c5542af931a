"""The interview in a browser, and the three jobs as a JSON API."""
