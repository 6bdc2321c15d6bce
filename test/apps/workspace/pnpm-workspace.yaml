packages:
  - app
  - ui
