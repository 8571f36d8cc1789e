# Settings for every document in this folder and below. See docs/settings.md.
version: 1
registers: register.xml
