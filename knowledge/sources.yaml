# Every publication that a rule, a table or a formula cites.
# standing: read-directly | secondary (known through a transcription or a quotation) | own-judgement | unconfirmed
handbook:
  short: Krenzer and Hotchkiss
  title: T. J. Krenzer and R. G. Hotchkiss, "Bevel and Hypoid Gears" (handbook chapter 11)
  standing: read-directly
arrow-2008:
  short: Arrow catalogue
  title: Arrow Gear Company, stock spiral bevel gear catalogue, 2008
  standing: read-directly
china-gear-2008:
  short: China Gear catalogue
  title: China Gear Manufacturing, stock spiral bevel gear catalogue, 2008
  standing: read-directly
  note: The same text as Arrow's; cited only where Arrow's copy has lost a table or a figure.
paes-308:
  short: PAES 308
  title: PAES 308:2001, Engineering Materials, Straight Bevel Gears for Agricultural Machines, Specifications and Applications
  standing: read-directly
usage-precautions:
  short: Precaution of usage
  title: '"Precaution of usage for Bevel gear", section 2.2 of a gear maker''s technical notes'
  standing: read-directly
chiaravalli:
  short: Chiaravalli catalogue
  title: Chiaravalli Trasmissioni, general catalogue, bevel gears (undated)
  standing: read-directly
iso-23509:
  short: ISO 23509
  title: ISO 23509:2016, Bevel and hypoid gear geometry
  standing: secondary
  note: Known through a public transcription of its formulas and samples.
iso-10300:
  short: ISO 10300
  title: ISO 10300:2023, Calculation of load capacity of bevel gears, method B1
  standing: secondary
  note: Known through public transcriptions. Results are calculated after it, not certified to it.
iso-10300-unconfirmed:
  short: after ISO 10300, unconfirmed
  title: Factors attributed to ISO 10300, ISO 6336 or ISO 17485 that could not be checked against their text
  standing: unconfirmed
iso-6336:
  short: ISO 6336
  title: ISO 6336, Calculation of load capacity of spur and helical gears, parts 2, 3 and 5
  standing: secondary
iso-14179:
  short: ISO/TR 14179-2
  title: ISO/TR 14179-2, Gears, Thermal capacity, part 2
  standing: secondary
agma-2003:
  short: AGMA 2003
  title: ANSI/AGMA 2003-D19, rating of generated straight, Zerol and spiral bevel gear teeth
  standing: secondary
  note: Known through a public transcription.
fva:
  short: FVA-Workbench help
  title: FVA-Workbench online documentation, application and reversing factors
  standing: secondary
renold:
  short: Renold couplings catalogue
  title: Renold, Resilient and Soft Start Couplings
  standing: read-directly
derived:
  short: derived here
  title: Derived in this program from geometry and statics
  standing: own-judgement
own-judgement:
  short: our own judgement
  title: This program's own engineering judgement
  standing: own-judgement
practice-unconfirmed:
  short: usual practice, unconfirmed
  title: Usual practice that could not be checked against a publication
  standing: unconfirmed
nsk-bearings:
  short: NSK catalogue
  title: NSK, Rolling Bearings, catalogue E1102e
  standing: read-directly
  note: Other makers' ratings and load centres differ by 10 % or more.
ntn-bearings:
  short: NTN catalogue
  title: NTN, Ball and Roller Bearings, catalogue 2203/E
  standing: read-directly
shigley:
  short: Shigley
  title: Budynas and Nisbett, Shigley's Mechanical Engineering Design
  standing: secondary
  note: Known through course notes and worked solutions.
goang-chyan:
  short: Goang Chyan
  title: Goang Chyan, table of lubrication methods for spur and bevel gears
  standing: read-directly
boston-gear:
  short: Boston Gear
  title: Boston Gear, Gearology, lubrication guidelines
  standing: secondary
  note: Known through a reprint.
agma-9005-unconfirmed:
  short: after AGMA 9005, unconfirmed
  title: Viscosity tables attributed to ANSI/AGMA 9005, Industrial Gear Lubrication, that could not be checked against its text
  standing: unconfirmed
jiang:
  short: Jiang, Machine Elements
  title: W. Jiang, Analysis and Design of Machine Elements, table 2.1
  standing: read-directly
axle-manuals:
  short: axle service manuals
  title: Service manuals of vehicle axles and final drives (Ford, GM, Dana Spicer, Meritor, Toyota, Nissan, Suzuki, Kawasaki)
  standing: secondary
  note: Known through summaries of their text, without their pictures. They concern spiral and hypoid teeth of car and truck size.
driveline-noise:
  short: driveline noise guides
  title: SKF tech tip TT 08-024, and Summit Racing's quick guide to diagnosing differential and driveline noises
  standing: secondary
  note: Known through summaries of their text.
