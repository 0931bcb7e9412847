"""The worksheet functions, a file per subject. Importing a file registers its functions."""

from addin.functions import chord, chord_methods, chord_strength, general, uframe

__all__ = ["chord", "chord_methods", "chord_strength", "general", "uframe"]
