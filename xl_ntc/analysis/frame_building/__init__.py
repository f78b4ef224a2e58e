"""A whole concrete frame building on a grid: from its floors and sections to the forces of every member."""
