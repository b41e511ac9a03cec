"""Keys, sentences and part marks that several topics share."""
