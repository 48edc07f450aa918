package regex

// pieces are the alternatives under a star. They answer whether a term lies
// within that star by looking at its shape alone, so a no may be wrong but a
// yes never is.
type pieces struct {
	classes map[int32]bool
	rows    map[int32][]*term // the concatenations, by their first factor
	symbols uint64
	fuel    int // left for the present question
}

func (s *Simplifier) piecesOf(loop *term) *pieces {
	if loop.loop != nil {
		return loop.loop
	}
	p := &pieces{classes: map[int32]bool{}, rows: map[int32][]*term{}, symbols: loop.symbols}
	for _, piece := range loop.sub[0].parts(Union) {
		s.work++
		p.classes[piece.class] = true
		if piece.op == Concat {
			p.rows[piece.sub[0].class] = append(p.rows[piece.sub[0].class], piece)
		}
	}
	loop.loop = p
	return p
}

// within reports whether every word of t is in the star of loop's operand.
func (s *Simplifier) within(t, loop *term) bool {
	return t.symbols&^loop.symbols == 0 && (s.piecesOf(loop).classes[t.class] || s.madeOfPieces(t, loop))
}

// madeOfPieces is within, using only the pieces that are smaller than t.
func (s *Simplifier) madeOfPieces(t, loop *term) bool {
	p := s.piecesOf(loop)
	fuel := 256 + 8*len(t.sub)
	p.fuel = fuel
	found := p.makeUp(t)
	s.work += fuel - p.fuel
	return found
}

func (p *pieces) hold(t *term) bool {
	p.fuel--
	return p.classes[t.class] || p.fuel > 0 && t.symbols&^p.symbols == 0 && p.makeUp(t)
}

func (p *pieces) makeUp(t *term) bool {
	switch t.op {
	case Symbol:
		return false
	case Concat:
		return p.cover(t.sub)
	default:
		for _, operand := range t.sub {
			if !p.hold(operand) {
				return false
			}
		}
		return true
	}
}

// cover reports whether factors can be cut into two or more stretches that each lie within the star.
func (p *pieces) cover(factors []*term) bool {
	reached := make([]bool, len(factors)+1)
	reached[0] = true
	for i, factor := range factors {
		if !reached[i] {
			continue
		}
		reached[i+1] = reached[i+1] || p.hold(factor)
		for _, row := range p.rows[factor.class] {
			if p.fuel -= len(row.sub); p.fuel < 0 {
				return false
			}
			if end := i + len(row.sub); end <= len(factors) && len(row.sub) < len(factors) && sameList(factors[i:end], row.sub) {
				reached[end] = true
			}
		}
	}
	return reached[len(factors)]
}
