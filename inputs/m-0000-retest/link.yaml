# M-0000 after a repair. Everything but the retest comes from the sample's own files.
include: ../m-0000/link.yaml
illustrative: >-
  The first issue is the sample report of CCP 702-1, with made-up raw data where it prints none.
  The repair and the retest are wholly made up.
