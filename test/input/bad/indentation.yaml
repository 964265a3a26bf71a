format: 1
method: wheelset-axle
data:
  journalMass: 21447 kg
   wheelsetMass: 1053 kg
