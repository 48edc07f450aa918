package progress

import (
	"bytes"
	"regexp"
	"testing"
	"time"
)

func TestSlowWorkIsShownAndThenWiped(t *testing.T) {
	var screen bytes.Buffer
	drawn := make(chan struct{})
	stop := (&Line{terminal: &screen, interval: time.Hour}).Watch(func() string {
		close(drawn)
		return "dfa"
	})
	<-drawn
	stop()
	if !regexp.MustCompile(`^\rdfa… \d+ s\r {8,}\r$`).Match(screen.Bytes()) {
		t.Errorf("the screen got %q", screen.String())
	}
}

func TestQuickWorkAndLogsStayClean(t *testing.T) {
	var screen bytes.Buffer
	(&Line{terminal: &screen, delay: time.Hour}).Start("dfa")()
	log := New(&screen)
	log.Start("dfa")()
	if log != nil || screen.Len() > 0 {
		t.Errorf("the screen got %q", screen.String())
	}
}
