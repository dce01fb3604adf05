"""These modules are the parts of `probing.witnesses.WitnessSearch`."""
