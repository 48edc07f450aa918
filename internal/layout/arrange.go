package layout

import (
	"kleene/internal/layout/geom"
	"kleene/internal/layout/route"
	"kleene/internal/layout/scene"
)

// arrange puts the nodes in columns by their distance from the start.
func (s *sheets) arrange(Engine) (*route.Drawing, error) {
	reading, pitch := s.scene.Reading(), s.scene.Pitch()
	centres, filled := make([]geom.Point, len(s.scene.Nodes)), make([]int, len(s.scene.Nodes))
	for _, v := range reading.Order {
		depth := reading.Depth[v]
		centres[v] = geom.Pt(float64(depth), float64(-filled[depth])).Scale(pitch)
		filled[depth]++
	}
	return route.Draw(s.scene, scene.Placement{Centres: centres}, route.Thorough), nil
}
