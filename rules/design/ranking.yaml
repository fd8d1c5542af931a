# Which of the sets that hold is recommended: the lowest `preference`, and then the smallest gear.
- id: ranking.smallest
  when: {checking: false, source: custom, gear_type: {is: {fact: preferred_type}}}
  then: {preference: 1}
  priority: 1
  reason: >-
    Of the {{ gear_type }} sets that meet every limit, this has the smallest gear. Between near equals, hunting teeth
    win, and then the truer ratio.
  source: {ref: own-judgement}

- id: ranking.other-type
  when: {checking: false, source: custom}
  then: {preference: 2}
  priority: -1
  reason: No set of the preferred type qualifies, so the smallest {{ gear_type }} set is taken.
  source: {ref: own-judgement}

- id: ranking.stock-wins
  when:
    checking: false
    source: stock
    size_against_custom: {at_most: 1.25}
    any:
      - {gear_type: {in: [spiral, hypoid]}, concave_flank_loaded: true}
      - {gear_type: {in: [straight, zerol], is: {fact: preferred_type}}}
  then: {preference: 0}
  priority: 1
  reason: >-
    The chosen stock set holds, and its gear is {{ size_against_custom }} times the size of one cut to order. Up to 1.25 times,
    a stock set is the quicker and cheaper buy, even a spiral one where straight teeth would do.
  source: {ref: own-judgement}

- id: ranking.smallest-stock
  when: {checking: false, source: stock}
  then: {preference: 3}
  priority: -1
  reason: >-
    Of the stock sets that hold, both by their own catalogue and by the independent rating, the smallest is taken. One a
    little larger goes first only for its type or its hand, or from your own catalogue.
  source: {ref: own-judgement}

- id: ranking.room-to-mount
  when: {room_needed: {known: true}}
  reason: A gear of {{ room_needed }} would carry the load, but leaves no room for stiff shafts and bearings, so this one takes its place.
  source: {ref: own-judgement}

- id: ranking.any-source
  kind: assumption
  when: {checking: false}
  then: {asked_source: any}
  priority: -1
  reason: Either a stock set or one cut to order will do.
  source: {ref: own-judgement}

- id: stock.dated
  kind: note
  when: {source: stock, checking: false}
  reason: Catalogue data can go out of date. Before you order, confirm the part, its dimensions and its rating with the maker.
  source: {ref: own-judgement}

- id: stock.over-its-rating
  kind: failure
  when: {catalog_holds: false}
  reason: Its own catalogue allows this set only {{ catalog_margin }} times the load.
  source: {ref: own-judgement}

- id: stock.off-its-table
  kind: rejection
  when: {off_catalog: {known: true}}
  reason: "{{ off_catalog }}"
  source: {ref: own-judgement}

- id: stock.rating-too-high
  kind: note
  when: {catalog_holds: true, iso_holds: false}
  reason: The catalogue passes this set and the independent rating does not. Of two ratings, the safer decides.
  source: {ref: own-judgement}

- id: stock.arrow-stan
  kind: advice
  when: {catalog: arrow, gear_diameter: {at_least: 14 in}}
  reason: Arrow-Stan sets are cut to order on standing tools. Order the ring gear as listed; the pinion can be shaped to suit you.
  source: {ref: arrow-2008, at: Arrow-Stan standard ratios}

- id: stock.paes-markings
  kind: advice
  when: {catalog: paes-308}
  reason: >-
    Each gear and its package must show the module, the teeth, the pitch angle and the maker, and the package the
    maker's address too. PAES 308 is a standard, not a supplier.
  source: {ref: paes-308, at: clause 7}
