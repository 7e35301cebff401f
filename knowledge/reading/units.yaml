# Units as people spell them. For each unit in which values are held: other units' spellings, and their size in it.
# Spellings are in lower case, without spaces, dots or a plural s. A size may be a quotient, such as 1/60.
# Sizes follow from 1 in = 25.4 mm, 1 lb = 0.45359237 kg, g = 9.80665 m/s², 1 hp = 745.69987 W and 1 PS = 735.49875 W.
# A bushel is the US one of 2150.42 in³.
sizes:
  kw:
    kw kilowatt: 1
    w watt: 0.001
    mw: 1000
    hp bhp horsepower: 0.74569987
    ps cv pk ch: 0.73549875
  rpm:
    # Not Hz: beside a motor, that is the mains.
    rpm r/min rev/min 1/min /min min-1 rmin-1 revmin-1 u/min upm tr/min ot/min obr/min: 1
    rps r/s rev/s 1/s s-1: 60
    rad/s: 9.549296585513721
  mm:
    mm millimetre millimeter: 1
    cm centimetre centimeter: 10
    m mtr: 1000
    km kilometre kilometer: 1000000
    yd yard: 914.4
    "in \" '' zoll": 25.4
    "ft '": 304.8
  m:
    mm millimetre millimeter: 0.001
    cm centimetre centimeter: 0.01
    m mtr: 1
    km kilometre kilometer: 1000
    yd yard: 0.9144
    "in \" '' zoll": 0.0254
    "ft '": 0.3048
  mm2:
    mm2: 1
    cm2: 100
    m2: 1000000
    in2 sqin: 645.16
  mm4:
    mm4: 1
    cm4: 10000
    m4: 1e+12
    in4: 416231.4255999999
  n:
    n: 1
    dan: 10
    kn kilonewton: 1000
    kgf kp kg: 9.80665
    tf t: 9806.65
    lbf lb: 4.4482216152605
    kip: 4448.2216152605
  nm:
    nm newtonmetre newtonmeter: 1
    knm: 1000
    danm: 10
    ncm: 0.01
    nmm: 0.001
    kgfm kgm kpm: 9.80665
    kgfcm kgcm: 0.0980665
    lbfft ftlbf ftlb lbft ft/lb lb/ft: 1.3558179483314003
    lbfin inlbf inlb lbin in/lb lb/in: 0.1129848290276167
    ozin inoz: 0.0070615518142260435
  c:
    °c c oc degc celsius °celsius degcelsius: 1
    °f f of degf fahrenheit °fahrenheit degfahrenheit: 5/9
    k kelvin: 1
  m_s:
    m/s mps ms-1: 1
    m/min mpm: 1/60
    mm/s: 0.001
    km/h: 1/3.6
    ft/min fpm: 0.00508
    ft/s fps: 0.3048
    in/s: 0.0254
  mpa:
    mpa n/mm2: 1
    n/cm2: 0.01
    bar: 0.1
    psi: 0.006894757293168361
    ksi: 6.894757293168361
  deg:
    ° deg: 1
    rad: 57.29577951308232
  pct:
    "% pct percent": 1
  h:
    h: 1
  s:
    s: 1
    ms: 0.001
    min: 60
  per_h:
    /h 1/h h-1 anh starts/h times/h x/h: 1
    /min 1/min min-1 amin starts/min times/min x/min: 60
    /day /d 1/day 1/d aday starts/day times/day x/day: 1/24
    /week 1/week aweek starts/week times/week x/week: 1/168
  hz:
    hz: 1
  kg:
    kg kilo kilogram: 1
    g: 0.001
    t: 1000
    lb: 0.45359237
  kg_m:
    kg/m: 1
    g/m: 0.001
    t/m: 1000
    lb/ft: 1.4881639435695537
  kg_m3:
    kg/m3: 1
    t/m3 g/cm3 kg/l: 1000
    lb/ft3 lb/cuft pcf: 16.018463373960138
    lb/bu: 0.45359237/0.03523907016688
  t_h:
    t/h tph mtph: 1
    kg/h: 0.001
    kg/min: 0.06
    kg/s: 3.6
    ton/h stph: 0.90718474
    lb/h: 0.00045359237000000004
  m3:
    m3: 1
    l litre liter dm3: 0.001
    cm3: 1e-06
    ft3 cuft cf: 0.028316846592000004
    in3 cuin: 1.6387064e-05
    yd3 cuyd: 0.764554857984
    cum: 1
    bu: 0.03523907016688
  m3_h:
    m3/h cum/h: 1
    m3/min: 60
    m3/s: 3600
    l/h: 0.001
    l/min: 0.06
    l/s: 3.6
    ft3/h cuft/h cfh: 0.028316846592
    ft3/min cuft/min cfm: 1.69901079552
    yd3/h cuyd/h: 0.764554857984
    bu/h bph: 0.03523907016688
# What 0 °C is on the other scales.
freezing_point:
  °f f of degf fahrenheit °fahrenheit degfahrenheit: 32
  k kelvin: 273.15
# Whole words, as patterns, and the short forms under which they stand above.
short_words:
  "revolutions?|revs": rev
  "minutes?|mins": min
  "seconds?|secs?": s
  "hours?|hrs?": h
  "met(?:re|er)s?": m
  "feet|foot": ft
  "inch(?:es)?": in
  "pounds?|lbs": lb
  "newtons?": n
  "tonnes?": t
  "tons": ton
  "degrees?": deg
  "cubic": cu
  "bushels?": bu
  "yards?": yd
# Words over a column that are plainly a unit, though not one of ours. They are refused, and not passed over.
odd_units:
  - (?:oz|lbs?f?|k[gp]f?|daN|kip)[-·*./ ]?(?:yd|ft|in|[cm]?m)|(?:yd|ft|in|[cm]?m)[-·*./ ]?(?:oz|lbs?f?|k[gp]f?|daN|kip)
  - (?:[- ]?(?:pfund|fu(?:ß|ss)|zoll|pferdestärken?|kilopond(?:meter)?|livres?|pieds?|pouces?|chevaux|libras?|pies?|pulgadas?|caballos|pollici|polegadas?|дюйм\w*|фунт\w*|фут\w*))+
# With a column's own words, these make a note that plainly states its unit: `All dimensions are in inches`.
note_words: [a, all, and, are, dimension, distance, figure, given, in, is, length, note, noted, otherwise, shown, size, stated, the, unit, unless, value]
