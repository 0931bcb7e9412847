"""What arches and rings share: a slender curved bar with hinges, and its modes."""
