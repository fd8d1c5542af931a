- name: A mounted set gets the whole of the assembly sheet
  given: {gear_diameter: 8 in, pinion_mounting_distance: 4 in, least_assembly_backlash: 0.004 in, keyed: true,
          stock_blanks_assumed: true, bearings_preloaded: true}
  expect: {least_shim: 0.015 in}
  fired: [assembly.matched-set, assembly.housing, assembly.shims, assembly.keys, assembly.pinion-first, assembly.backlash,
    assembly.pattern, assembly.runout, assembly.couplings, assembly.inspection-opening, assembly.guard, assembly.upkeep,
    assembly.markings, assembly.stock-blanks, assembly.preload]
- name: Without a set there is nothing to assemble
  given: {keyed: false, stock_blanks_assumed: false}
  not_fired: [assembly.matched-set, assembly.housing, assembly.shims, assembly.keys, assembly.pinion-first, assembly.backlash,
    assembly.pattern, assembly.runout, assembly.couplings, assembly.inspection-opening, assembly.guard, assembly.upkeep,
    assembly.markings, assembly.stock-blanks, assembly.preload]
