"""What radios and testers put out: SNMP walks, 15-minute records, iperf3 and ping."""
