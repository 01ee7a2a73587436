"""Kennedy's slim-floor girder, stage by stage."""
