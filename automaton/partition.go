package automaton

// partition is a division of some states into blocks that can only be split.
// A block is a stretch of one array, with its marked states at the front, so a
// split costs no more than the marking did.
type partition struct {
	states []State
	places []place // by state
	blocks []block
	marked []int32 // the blocks that have a marked state
}

type place struct{ block, index int32 }

// block is states[first:end], of which states[first:unmarked] are marked.
type block struct{ first, unmarked, end int32 }

// newPartition takes over the states, all below universe, as one block.
func newPartition(states []State, universe int) *partition {
	p := &partition{states: states, places: make([]place, universe), blocks: make([]block, 1, len(states)+1)}
	p.blocks[0].end = int32(len(states))
	for i, s := range states {
		p.places[s].index = int32(i)
	}
	return p
}

func (p *partition) members(b int32) []State { return p.states[p.blocks[b].first:p.blocks[b].end] }

// mark must not be called twice for a state between splits.
func (p *partition) mark(s State) {
	at := p.places[s]
	b := &p.blocks[at.block]
	if b.end-b.first == 1 {
		return
	}
	if b.unmarked == b.first {
		p.marked = append(p.marked, at.block)
	}
	other := p.states[b.unmarked]
	p.states[at.index], p.places[other].index = other, at.index
	p.states[b.unmarked], p.places[s].index = s, b.unmarked
	b.unmarked++
}

// split parts the marked states of each block from the rest. The smaller part
// becomes a new block, whose number is appended to fresh.
func (p *partition) split(fresh []int32) []int32 {
	for _, number := range p.marked {
		b := &p.blocks[number]
		cut := b.unmarked
		b.unmarked = b.first
		if cut == b.end {
			continue
		}
		part := block{cut, cut, b.end}
		if cut-b.first <= b.end-cut {
			part = block{b.first, b.first, cut}
			b.first, b.unmarked = cut, cut
		} else {
			b.end = cut
		}
		added := int32(len(p.blocks))
		for _, s := range p.states[part.first:part.end] {
			p.places[s].block = added
		}
		p.blocks = append(p.blocks, part)
		fresh = append(fresh, added)
	}
	p.marked = p.marked[:0]
	return fresh
}
