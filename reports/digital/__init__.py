"""The kind of link that carries bits: a digital microwave hop."""
