# Where each make of radio keeps its readings. docs/reference/equipment-files.md explains the keys.
# 1.3.6.1.2.1.1.1 is the system's description.
radios:
  Ceragon:
    prefix: 2281.10
    rsl: {oid: 5.1.1.2, absent: -99}
    power: 5.1.1.3
    mse: {oid: 7.1.1.2, divide: 100, absent: -9900}
    rate: {oid: 7.4.1.1.11, divide: 1000}
    tx_rate: {oid: 7.4.1.1.7, divide: 1000}
    firmware: 4.1.13.1.1.4

  Aviat WTM:
    prefix: 2509.9
    rsl: {oid: 15.2.2.1.4, divide: 10, absent: [-999, -990]}
    power: {oid: 33.2.2.1.7, divide: 10}
    tx_frequency: {oid: 5.2.1.1.1, divide: 1000}
    snr: {oid: 33.2.2.1.3, divide: 10}
    mode:
      oid: 3.2.1.1.14
      names: {2: QPSK, 3: 16 QAM, 4: 32 QAM, 5: 64 QAM, 6: 128 QAM, 7: 256 QAM, 8: 512 QAM,
        9: 1024 QAM, 10: 256 QAM high gain, 11: 512 QAM high gain, 12: 1024 QAM high gain,
        13: 2048 QAM, 14: 4096 QAM}
    rate: {oid: 3.2.1.1.12, divide: 1000}
    tx_rate: {oid: 3.2.1.1.11, divide: 1000}

  SIAE SM-OS:
    prefix: 3373.1103
    rsl: {oid: 80.12.1.3, absent: [-99, -100]}
    power: 80.12.1.4
    tx_frequency: {oid: 80.9.1.4, divide: 1000}
    mse: {oid: 80.12.1.5, divide: -10}
    mode:
      oid: 80.17.1.6
      by_last_number: yes
      names: {1: BPSK, 2: QPSK, 3: 8 PSK, 4: 16 QAM, 5: 32 QAM, 6: 64 QAM, 7: 128 QAM, 8: 256 QAM,
        9: 512 QAM, 10: 1024 QAM, 11: 2048 QAM, 12: 4096 QAM}
    rate: {oid: 80.17.1.11, divide: 1000, by_last_number: yes}
    tx_rate: {oid: 80.17.1.10, divide: 1000, by_last_number: yes}
    model: 6.2.1.4
    serial: 6.2.1.13
    firmware: 7.2

  SAF Integra-X:
    prefix: 7571.100.1.1.7.10
    rsl: [2.1.3, 2.2.3]
    power: [2.1.1, 2.2.1]
    tx_frequency: {oid: [2.1.2, 2.2.2], divide: 1000}
    rx_frequency: {oid: [2.1.9, 2.2.9], divide: 1000}
    mse: {oid: [3.1.2, 3.2.2], divide: 10}
    rate: {oid: [3.1.9, 3.2.9], divide: 1000}
    tx_rate: {oid: [3.1.10, 3.2.10], divide: 1000}
    model: &saf-model {oid: 1.3.6.1.2.1.1.1, after: "Prod:", before: ";"}
    serial: &saf-serial {oid: 1.3.6.1.2.1.1.1, after: "S/N:", before: ";"}
    firmware: &saf-firmware {oid: 1.3.6.1.2.1.1.1, after: "Vers:", before: ";"}

  SAF Integra-E:
    prefix: 7571.100.1.1.7.9
    rsl: 2.3
    power: 2.1
    tx_frequency: {oid: 2.2, divide: 1000}
    rx_frequency: {oid: 2.7, divide: 1000}
    mse: {oid: 3.2, divide: 10}
    mode: 3.10
    rate: {oid: 3.11, divide: 1000}
    model: *saf-model
    serial: *saf-serial
    firmware: *saf-firmware

  Ericsson MINI-LINK TN:
    prefix: 193.81.3.4
    rsl: {oid: 3.1.3.1.10, divide: 10, absent: -999}
    power: {oid: 3.1.3.1.1, absent: [255, -99, -100]}
    tx_frequency: {oid: 3.1.2.1.1, divide: 1000}
    rx_frequency: {oid: 3.1.2.1.2, divide: 1000}
    model: 1.3.6.1.2.1.1.1
    counters: {elapsed_s: 1.1.4.1.1, es: 1.1.4.1.2, ses: 1.1.4.1.3, bbe: 1.1.4.1.4,
      uas: 1.1.4.1.5, background_blocks: 1.1.4.1.6}

  Ericsson MINI-LINK 6600:
    prefix: 193.81.3.4
    rsl: {oid: 3.1.8.1.7, divide: 10, absent: -999}
    power: {oid: 3.1.8.1.3, absent: [255, -99, -100]}
    tx_frequency: {oid: 3.1.2.1.1, divide: 1000}
    rx_frequency: {oid: 3.1.2.1.2, divide: 1000}
    snr: {oid: 5.1.3.1.17, divide: 10}
    rate: {oid: 5.1.3.1.13, divide: 1000}
    model: 1.3.6.1.2.1.1.1
    counters: {elapsed_s: 5.2.1.1.1, es: 5.2.1.1.2, ses: 5.2.1.1.3, bbe: 5.2.1.1.4,
      uas: 5.2.1.1.5, background_blocks: 5.2.1.1.6}

  Siklu:
    prefix: 31926
    rsl: {oid: 2.1.1.19, absent: -128}
    power: 2.1.1.42
    tx_frequency: {oid: 2.1.1.4, divide: [1, 1000]}
    snr: {oid: 2.1.1.18, absent: -128}
    model: 1.3.6.1.2.1.1.1
    firmware:  # two banks; 1.7 says whether the first is running
      - {oid: 1.5, when: 1.7, equals: 2}
      - {oid: 1.6, when: 1.7, equals: 1}

  DragonWave Horizon Compact+:
    prefix: 7262.2.5
    rsl: {oid: 4.2.1.1.3, divide: 10}
    power: {oid: 4.4.1.1.7, divide: 10}
    snr: {oid: 4.2.1.1.8, divide: 10}
    mode:
      oid: 4.2.1.1.5
      names: {1: QPSK, 2: 16 QAM, 3: 32 QAM, 4: 64 QAM, 5: 128 QAM, 6: 256 QAM, 7: 512 QAM,
        8: 1024 QAM, 9: 2048 QAM}
    model: 1.3.1.3
    firmware: {oid: 1.3.6.1.2.1.1.1, after: "Omni:"}

  Ubiquiti airFiber:
    prefix: 41112.1.3
    rsl: [2.1.11, 2.1.14]
    power: 1.1.9
    eirp_above: 30 dBm
    tx_frequency: {oid: 1.1.5, divide: [1000, 1]}
    rx_frequency: {oid: 1.1.6, divide: [1000, 1]}
    rate: {oid: 2.1.5, divide: 1000000}
    tx_rate: {oid: 2.1.6, divide: 1000000}
    firmware: 2.1.40

  Mimosa B5:
    prefix: 43356.2.1.2
    rsl: {oid: 6.1.1.3, divide: 10}
    power: {oid: 6.1.1.2, divide: 10}
    tx_frequency: 6.1.1.6
    rx_frequency: 6.1.1.6  # it sends and receives in turn on one channel
    snr: {oid: 6.1.1.5, divide: 10}
    model: {oid: 1.3.6.1.2.1.1.1, before: Firmware}
    serial: 1.2
    firmware: 1.3

  Cambium PTP 670:
    prefix: 17713.11
    rsl: {oid: 12.12, divide: 10}
    power: {oid: 12.4, divide: 10}
    rate: {oid: 20.1, divide: 1000}
    tx_rate: {oid: 20.2, divide: 1000}
    model: {oid: 1.3.6.1.2.1.1.1, before: PTP Wireless}
    firmware: {oid: 1.3.6.1.2.1.1.1, after: Version}
