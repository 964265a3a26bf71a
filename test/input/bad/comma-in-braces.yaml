format: 1
method: custom
data:
  steps:
    - { id: d, value: 76,7 mm }
    - { id: f, value: 0,17 }
