rules:
  - layers: [apps, packages]
  - independent: apps/*
  - acyclic: packages/*
