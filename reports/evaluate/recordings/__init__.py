"""What any recording of a level needs: its input, its reduction, its outages and its charts."""
