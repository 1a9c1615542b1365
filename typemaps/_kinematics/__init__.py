"""The input-output equation that every family obeys, and the record that describes a family."""
