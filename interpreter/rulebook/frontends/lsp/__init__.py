"""The language server. It turns the protocol into calls of `authoring.assisting`, and decides when work is done."""
