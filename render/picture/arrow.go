package picture

import "kleene/render"

// The shape of an arrowhead, which is TikZ's Stealth.
const (
	headGrowth = 2.0   // in length, for each point that the line is thicker
	headWidth  = 0.75  // of its length
	headNotch  = 0.325 // of its length
	// tipGap keeps the tip on the outside of a circle's line.
	tipGap = render.LineWidth / 2
)

// addArrow draws a line with a head. The head lies along the stretch of the
// curve that it covers, not along the last tangent, so that a tight loop enters
// it in the middle; and the line stops inside the head, to leave the tip sharp.
func (d *drawing) addArrow(curves []bezier, with pen) {
	size := render.ArrowLength
	if !with.dotted {
		size += float64(headGrowth * (with.width - render.LineWidth))
	}
	end := curves[len(curves)-1][3]
	notchDistance := float64(size * (1 - headNotch))
	toNotch := stopShort(curves, tipGap+notchDistance)
	back := unit(sub(toNotch[len(toNotch)-1][3], end))
	tip := add(end, scale(back, tipGap))
	base, wing := add(tip, scale(back, size)), scale(leftOf(back), size*headWidth/2)
	head := polygon(tip, add(base, wing), add(tip, scale(back, notchDistance)), sub(base, wing))
	d.fills = append(d.fills, fill{head, with.colour})

	shaft := contour{start: curves[0][0]}
	for _, curve := range stopShort(curves, tipGap+notchDistance-0.6) {
		if curve.isStraight() {
			shaft.lineTo(curve[3])
		} else {
			shaft.curveTo(curve[1], curve[2], curve[3])
		}
	}
	d.strokes = append(d.strokes, stroke{path{shaft}, with})
}

// stopShort cuts a line where it last comes within a distance of its end.
func stopShort(curves []bezier, distance float64) []bezier {
	const samples, halvings = 16, 20
	end := curves[len(curves)-1][3]
	for i := len(curves) - 1; i >= 0; i-- {
		isFar := func(t float64) bool { return length(sub(curves[i].at(t), end)) >= distance }
		for sample := samples - 1; sample >= 0; sample-- {
			far, near := float64(sample)/samples, float64(sample+1)/samples
			if !isFar(far) {
				continue
			}
			for range halvings {
				if middle := (far + near) / 2; isFar(middle) {
					far = middle
				} else {
					near = middle
				}
			}
			return append(curves[:i:i], curves[i].until(far))
		}
	}
	return []bezier{curves[0].until(0)}
}
