# Illustrative throughout: the handbook prints no evaluation of this link.
start: 1975-06-02
end: 1975-06-13
department: Army
agency: [Headquarters, Area Signal Command]

teams:
  a: &team
    members: |
      position,   rank
      Team Chief, Cpt
      NCOIC,      SFC
      Technician, SSG
  b: *team

contacts: |
  position,                       rank, organisation
  Site Supervisor (Takhli),       Civ,  Site staff
  Site Supervisor (Phitsanuloke), Civ,  Site staff

conclusions:
  - The link meets its design in both directions, and every result that has a limit is within it.
recommendations:
  - Use the levels and noise of this report as the baseline for routine performance monitoring.

tests:
  include: [recordings.yaml, audio.yaml, radio.yaml]
