# Illustrative throughout: the handbook prints no evaluation of this link.
start: 1975-06-02
end: 1975-06-13
department: Army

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

tests:
  include: [recordings.yaml, audio.yaml, radio.yaml]
