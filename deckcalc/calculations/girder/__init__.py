"""The stages of the slim-floor girder."""
